function gridmark_record (tag, numbers)
  % Add a record to the report, whose format external/report.py describes.
  global GRIDMARK
  GRIDMARK.records{end+1} = [GRIDMARK.tags.(tag), numel(numbers), numbers];
end
