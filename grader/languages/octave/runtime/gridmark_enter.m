function runs = gridmark_enter (stage, outermost)
  % Whether a statement is to be run. Each outermost one has the whole allowance of loops.
  global GRIDMARK
  runs = ! GRIDMARK.skipped(stage);
  if (runs && ++GRIDMARK.passes(stage) <= GRIDMARK.reported_passes && GRIDMARK.budget)
    GRIDMARK.steps_before(stage) = GRIDMARK.steps;
    gridmark_record ("ENTER", [stage - 1, GRIDMARK.passes(stage)]);
    if (outermost)
      GRIDMARK.task_steps = GRIDMARK.steps;
    end
  end
end
