// In place of matplotlibcpp.h: the calls of a plot, which draw nothing.
#pragma once
#include <map>
#include <string>
#include <vector>

#define GRIDMARK_PLOT(name)                                                                       \
    template <class... Given> bool name(const Given &...) { return true; }                        \
    template <class X, class Y>                                                                   \
    bool name(const X &, const Y &, const std::map<std::string, std::string> &, int = 0) {        \
        return true;                                                                              \
    }

namespace matplotlibcpp {
GRIDMARK_PLOT(plot) GRIDMARK_PLOT(named_plot) GRIDMARK_PLOT(loglog) GRIDMARK_PLOT(named_loglog)
GRIDMARK_PLOT(semilogx) GRIDMARK_PLOT(semilogy) GRIDMARK_PLOT(scatter) GRIDMARK_PLOT(plot_surface)
GRIDMARK_PLOT(figure) GRIDMARK_PLOT(figure_size) GRIDMARK_PLOT(subplot) GRIDMARK_PLOT(title)
GRIDMARK_PLOT(xlabel) GRIDMARK_PLOT(ylabel) GRIDMARK_PLOT(xlim) GRIDMARK_PLOT(ylim)
GRIDMARK_PLOT(legend) GRIDMARK_PLOT(grid) GRIDMARK_PLOT(show) GRIDMARK_PLOT(save)
GRIDMARK_PLOT(clf) GRIDMARK_PLOT(close) GRIDMARK_PLOT(pause) GRIDMARK_PLOT(tight_layout)
}
