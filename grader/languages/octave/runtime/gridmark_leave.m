function gridmark_leave (stage, problem)
  % Report the arrays after a statement. A watched run goes on after its `problem`, if it had one.
  global GRIDMARK
  pass = GRIDMARK.passes(stage);
  failed = nargin > 1;
  if (failed && (GRIDMARK.finished || strcmp (problem.identifier, "gridmark:exit")))
    rethrow (problem);
  elseif (failed)
    gridmark_note_error (problem);
  end
  if (pass > max (GRIDMARK.reported_passes, GRIDMARK.take_pass))
    return;
  end
  if (GRIDMARK.budget)
    cost = GRIDMARK.steps - GRIDMARK.steps_before(stage);
    gridmark_record ("LEAVE", [stage - 1, pass, failed, cost]);
  end
  for watch = GRIDMARK.watches{stage}
    is_taken = watch == GRIDMARK.take && pass == GRIDMARK.take_pass && ! failed;
    if (GRIDMARK.finished || (GRIDMARK.take && ! is_taken))
      continue;
    end
    value = evalin ("caller", [GRIDMARK.variables{watch}, "(:, :, :)"], "[]");
    if (is_taken)
      gridmark_result (value);
      GRIDMARK.finished = true;
      error ("gridmark:taken", "taken");
    elseif (isfloat (value) && numel (value) > 1)
      most = min (GRIDMARK.most_watched_values, GRIDMARK.room_to_watch);
      numbers = gridmark_array (real (value), most);
      GRIDMARK.room_to_watch -= numel (numbers);
      gridmark_record ("SIGHTING", [watch - 1, pass, numbers]);
    end
  end
end
