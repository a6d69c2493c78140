% Лабораторная работа 1, вариант 5
clear all; close all; clc

L = 200;
h = 1/L;
x = 0:h:1;
k = @(x) x.^2 + 1;
q = @(x) x;
f = @(x) exp(-x);

a = k(x + h/2);
c = k(x - h/2);
A = spdiags([[-c(2:end) 0]', (a + c + q(x)*h^2)', [0 -a(1:end-1)]'], -1:1, L+1, L+1);
d = f(x)' * h^2;
A(1, 1:2) = [1 -1];
A(end, end-1:end) = [-k(1), k(1) + h];
d([1 end]) = 0;
u = A \ d;

figure; plot(x, u); grid on
xlabel('x'); ylabel('u');
show(x, u)

function show(x, u)
    for i = 1:(length(x) - 1)/10:length(x)
        fprintf('%4.1f %10.6f\n', x(i), u(i));
    end
end
