function value = gridmark_answer (site)
  % What is typed at a prompt.
  global GRIDMARK
  if (! GRIDMARK.is_set(site) || GRIDMARK.site_passes(site) >= GRIDMARK.most_answers)
    error ("gridmark:stdin", "input");
  end
  GRIDMARK.site_passes(site) += ! GRIDMARK.budget;
  value = gridmark_site (site, []);
end
