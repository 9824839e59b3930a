/** The services of one window: the open document, its files, jobs and the log. None of them knows a control. */
package facet.app.session;
