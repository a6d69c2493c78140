function value = gridmark_choose (test, chosen, other)
  % One of two values at each point, for a function that is given piecewise.
  zero = zeros (size (test + chosen + other));
  value = merge (test | zero, chosen + zero, other + zero);
end
