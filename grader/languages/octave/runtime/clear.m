function clear (varargin)
  % Clear the caller's variables, and never the functions or the state of the run.
  names = varargin(! strncmp (varargin, "-", 1));
  everything = {"all", "variables", "global", "functions", "classes"};
  if (isempty (varargin) || any (ismember (varargin, {"all", "variables", "-all", "-a"})))
    evalin ("caller", "builtin ('clear', '-variables');");
  elseif (! isempty (names) && ! any (ismember (names, everything)) && numel (names) == nargin)
    evalin ("caller", ["builtin ('clear', '-variables'", sprintf(", '%s'", names{:}), ");"]);
  end
end
