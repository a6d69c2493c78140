function matrix = gridmark_dense (matrix, power, per_pass)
  % Count the work on a full matrix as passes of a loop: its size to a power, over `per_pass`.
  if (! issparse (matrix) && numel (matrix) > 1e3)
    gridmark_loop (0, 1:numel (matrix)^power / per_pass);
  end
end
