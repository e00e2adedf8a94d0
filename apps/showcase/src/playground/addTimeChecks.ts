// The visitor's code runs on the site's own thread, so an endless loop would freeze the site.
import ts from 'typescript';

/** Calls `__checkTime` at the start of each loop's body, and of each function's, for recursion. */
export const addTimeChecks: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;
  const call = factory.createCallExpression(factory.createIdentifier('__checkTime'), [], []);
  const check = factory.createExpressionStatement(call);

  function visit<Parent extends ts.Node>(parent: Parent): Parent {
    return ts.visitEachChild(
      parent,
      (original) => {
        const child = visit(original);
        if (ts.isIterationStatement(parent, false) && original === parent.statement) {
          return factory.createBlock([check, child as ts.Statement]);
        }
        if (!ts.isFunctionLike(parent) || !('body' in parent) || original !== parent.body)
          return child;
        return ts.isBlock(child)
          ? factory.updateBlock(child, [check, ...child.statements])
          : factory.createComma(call, child as ts.Expression);
      },
      context,
    );
  }
  return visit;
};
