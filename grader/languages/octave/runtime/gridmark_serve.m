function gridmark_serve (done)
  % Carry out one order after another. Each is its length in eight digits, and code that sets `o`.
  warning ("off", "all");
  page_screen_output (false);
  crash_dumps_octave_core (false);
  explain_missing = missing_function_hook ("");
  home = pwd ();
  while (numel (digits = fread (stdin, 8, "char=>char")) == 8)
    eval (fread (stdin, str2double (digits'), "char=>char")');
    builtin ("clear", "-global");
    records = carry_out (o, explain_missing);
    fclose ("all");
    builtin ("cd", home);
    file = fopen (o.report, "w");
    fwrite (file, [records{:}], "double");
    fclose (file);
    printf ("%s", done);
    fflush (stdout);
  end
end

function records = carry_out (o, explain_missing)
  global GRIDMARK
  o.records = {};
  o.explain_missing = explain_missing;
  o.steps = o.task_steps = o.cut = o.finished = 0;
  o.site_passes = zeros (size (o.is_set));
  o.passes = o.trips = o.steps_before = zeros (size (o.watches));
  GRIDMARK = o;
  rand ("state", 1);
  randn ("state", 1);
  format (o.format);
  try
    if (! isempty (o.definitions))
      source (o.definitions);
    end
    if (isempty (o.function))
      run_script (o.script);
    else
      call_function (o);
    end
  catch problem
    gridmark_note_error (problem);
  end
  for stage = find (GRIDMARK.passes)
    gridmark_record ("TOTALS", [stage - 1, GRIDMARK.passes(stage), GRIDMARK.trips(stage)]);
  end
  gridmark_record ("END", [GRIDMARK.steps + 1, GRIDMARK.cut]);
  records = GRIDMARK.records;
end

function run_script (gridmark_script)
  source (gridmark_script);
end

function call_function (o)
  results = cell (1, o.outputs);
  for point = 1:max (o.points, 1)
    given = o.given;
    for position = find (o.points & cellfun ("numel", given) > 1)
      given{position} = given{position}(point);
    end
    if (o.outputs)
      [results{:}] = feval (o.function, given{:});
    else
      feval (o.function, given{:});
    end
    if (! o.budget && ! o.take)
      cellfun (@gridmark_result, results(1:min (end, merge (o.points > 0, 1, Inf))));
    end
  end
end
