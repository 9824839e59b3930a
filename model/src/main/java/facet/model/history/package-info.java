/** Undo and redo, and the script lines that lead from each step to the next. */
package facet.model.history;
