function gridmark_result (value)
  % Report what a function gave: an array, or those in a cell array or a structure.
  if (isstruct (value))
    gridmark_result (struct2cell (value));
  elseif (iscell (value))
    cellfun (@gridmark_result, value);
  elseif (iscomplex (value) && any (imag (value(:))))
    error ("gridmark:complex", "complex");
  elseif (isnumeric (value) && ! isempty (value))
    gridmark_record ("RESULT", gridmark_array (real (value), Inf));
  end
end
