/** The window around the features, with the File, Window and Help menus. It imports no feature. */
package facet.app.shell;
