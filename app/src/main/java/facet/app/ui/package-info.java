/** What any panel is built from: actions, menus, docks, property sheets and widgets. */
package facet.app.ui;
