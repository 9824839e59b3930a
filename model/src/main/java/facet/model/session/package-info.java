/** An open document with its queue of edits, in plain Java. */
package facet.model.session;
