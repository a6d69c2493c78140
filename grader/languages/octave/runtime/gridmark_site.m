function value = gridmark_site (site, value)
  % The value of a site: the student's own, unless it is set.
  global GRIDMARK
  if (GRIDMARK.is_set(site))
    value = GRIDMARK.settings{site};
  end
  if (! GRIDMARK.budget || GRIDMARK.site_passes(site) >= GRIDMARK.reported_passes)
    return;
  end
  GRIDMARK.site_passes(site) += 1;
  if (is_function_handle (value) && GRIDMARK.site_passes(site) == 1)
    gridmark_record ("SAMPLES", [site - 1, cellfun(@(at) sample (value, at), GRIDMARK.samples)]);
  elseif (isscalar (value) && isnumeric (value) && isreal (value))
    gridmark_record ("READING", [site - 1, GRIDMARK.site_passes(site), double(full (value))]);
  end
end

function value = sample (formula, point)
  value = NaN;
  try
    if (nargin (formula) == numel (point))
      value(1) = real (formula (num2cell (point){:}));
    end
  end
end
