/** The commands, by subject. Each makes the next history from the last, and has no other effect. */
package facet.model.command;
