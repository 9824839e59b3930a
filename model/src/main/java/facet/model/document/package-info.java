/** The document: a tree of nodes with components, typed sections and the editor's state, as one immutable value. */
package facet.model.document;
