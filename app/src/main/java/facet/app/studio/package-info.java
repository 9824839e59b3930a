/** What a feature is, and what it is handed. */
package facet.app.studio;
