// In place of bits/stdc++.h, which takes twice as long. If these are too few, the program is
// compiled again with usual.h before it, and then gets the real header too.
#if defined GRIDMARK_USUAL && __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#else
#include "usual.h"
#endif
