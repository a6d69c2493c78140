// Make every C++ stream print all the digits of a number, whatever its precision is set to.
#include <cstdio>
#include <iostream>
#include <locale>

namespace gridmark {

struct AllDigits : std::num_put<char> {
    iter_type do_put(iter_type out, std::ios_base &stream, char, double value) const override {
        char text[40];
        // A blank stands for the width of a column, which this many digits overflow.
        std::snprintf(text, sizeof text, stream.width(0) ? " %.17g" : "%.17g", value);
        for (const char *letter = text; *letter; letter++) *out++ = *letter;
        return out;
    }

};

static const bool digits_raised = [] {
    std::locale::global(std::locale(std::locale::classic(), new AllDigits));
    std::cout.imbue(std::locale());
    return true;
}();

}  // namespace gridmark
