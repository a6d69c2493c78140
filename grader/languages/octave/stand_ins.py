"""What is put in place of graphics, dialogues and the keyboard, none of which a run has."""

from collections.abc import Collection

#: A statement that only calls one of these is left out. Elsewhere they give an empty structure.
GRAPHICS = frozenset(
    """
    figure plot plot3 fplot ezplot loglog semilogx semilogy scatter scatter3 stem stairs bar area
    errorbar surf surfc surfl mesh meshc meshz waterfall ribbon contour contourf contour3 pcolor
    imagesc image heatmap quiver slice patch fill line text annotation title subtitle sgtitle
    suptitle xlabel ylabel zlabel legend axis axes xlim ylim zlim clim caxis xticks yticks
    xticklabels yticklabels xline yline yyaxis grid box hold view shading colormap colorbar
    camlight lighting daspect pbaspect rotate3d subplot tiledlayout nexttile linkaxes clf cla clc
    close gca gcf groot set get drawnow refreshdata pause shg print saveas savefig exportgraphics
    getframe frame2im rgb2ind imwrite movie VideoWriter writeVideo open animatedline addpoints
    clearpoints waitbar waitforbuttonpress msgbox uitable table array2table writetable xlswrite
    fontsize parula graphics_toolkit commandwindow more beep addpath cd mkdir rng
    """.split()  # noqa: SIM905
)
#: What shows or stores values. A statement that only calls one of these cannot spoil a result.
PRINTING = frozenset(
    {"disp", "display", "fprintf", "printf", "puts", "fputs", "fdisp", "save", "dlmwrite",
     "csvwrite", "writematrix"}
)  # fmt: skip

_NOTHING = "varargout = repmat ({struct()}, 1, nargout);"
_BODIES = dict.fromkeys(GRAPHICS, _NOTHING) | {
    "input": 'error ("gridmark:stdin", "input");',
    "keyboard": "",
    "exit": 'error ("gridmark:exit", "exit");',
    "quit": 'error ("gridmark:exit", "exit");',
    "system": 'varargout = {127, ""}(1:nargout);',
    "clearvars": 'evalin ("caller", strjoin ([{"clear"}, varargin]));',
    "readmatrix": "varargout = {dlmread(varargin{1})};",
    "writematrix": "dlmwrite (varargin{2}, varargin{1});",
}


def stand_ins(used: Collection[str]) -> dict[str, bytes]:
    """A function file for each of the names that needs one."""
    return {
        f"{name}.m": f"function varargout = {name} (varargin)\n  {body}\nend\n".encode()
        for name, body in _BODIES.items()
        if name in used
    }
