function gridmark_note_error (problem)
  % Report an error as lines: its identifier, its stack, what Octave knows of a name, its text.
  global GRIDMARK
  if (GRIDMARK.finished || strcmp (problem.identifier, "gridmark:cut"))
    return;
  end
  frames = known = "";
  for frame = problem.stack(1:min (end, 20))'
    [~, name] = fileparts (frame.file);
    frames = [frames, sprintf("%s:%d ", name, frame.line)];
  end
  if (strcmp (problem.identifier, "Octave:undefined-function"))
    try
      known = feval (GRIDMARK.explain_missing, regexp (problem.message, '\w+', "match", "once"));
    catch  % it has something to say of the name, and cannot start the program that lays that out
      known = "not implemented";
    end
  end
  known = strrep (known(1:min (end, 200)), "\n", " ");
  text = sprintf ("%s\n%s\n%s\n%s", problem.identifier, frames, known, problem.message);
  gridmark_record ("ERROR", double (text));
end
