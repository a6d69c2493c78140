function numbers = gridmark_array (value, most_values)
  % An array as the report holds it. A row and a column are both of rank 1.
  shape = size (value);
  shape = shape(shape != 1);
  numbers = [numel(shape), shape];
  if (numel (value) <= most_values)
    value = double (full (value));
    numbers = [numbers, permute(value, ndims (value):-1:1)(:).'];
  end
end
