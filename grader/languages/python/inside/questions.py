"""Questions to the keyboard that need no answer: a pause, a value with a default, a yes or no."""

import ast
import re

#: A prompt that offers two answers. The second declines: to plot, to save, to run again.
_CHOICE = re.compile(r"(?i)\b(?:y|yes|д|да)\W?/\W?(n|no|н|нет)\b")


def answered(tree: ast.Module) -> ast.Module:
    """The program as it runs when Enter ends each pause, and each offer is declined."""
    _Answers().visit(tree)
    return tree


def _is_question(node: ast.expr) -> bool:
    match node:
        case ast.Call(func=ast.Attribute(value=inner, attr="strip" | "lower" | "replace")):
            return _is_question(inner)
        case ast.Call(func=ast.Name(id="input")):
            return True
    return False


class _Answers(ast.NodeTransformer):
    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        if _is_question(node.value):
            node.value = ast.copy_location(ast.Name("input", ast.Load()), node)  # never called
        return self.generic_visit(node)

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        if isinstance(node.op, ast.Or) and _is_question(node.values[0]):
            node.values[0] = ast.copy_location(ast.Constant(""), node)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        asks = isinstance(node.func, ast.Name) and _is_question(node)
        if asks and (choice := _CHOICE.search(ast.unparse(node))):
            return ast.copy_location(ast.Constant(choice[1].lower()), node)
        return self.generic_visit(node)

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        """A long formula is too deep to walk, and holds no such question."""
        return node
