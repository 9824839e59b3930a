/** The command line. It needs no JavaFX. */
package facet.app.cli;
