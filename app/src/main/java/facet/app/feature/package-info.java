/** The editor's features, each with its own actions, panels and view-models. They are registered as a plug-in's are. */
package facet.app.feature;
