function range = gridmark_loop (stage, range)
  % Count the passes of a loop, which is a stage or else has the number 0.
  global GRIDMARK
  GRIDMARK.steps += columns (range);
  if (stage && GRIDMARK.passes(stage) == 1)
    GRIDMARK.trips(stage) += columns (range);
  end
  if (GRIDMARK.steps - GRIDMARK.task_steps > GRIDMARK.budget)
    GRIDMARK.steps = GRIDMARK.task_steps + GRIDMARK.budget;
    GRIDMARK.cut += 1;
    error ("gridmark:cut", "cut");
  end
end
