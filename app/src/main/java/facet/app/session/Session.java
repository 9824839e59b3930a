package facet.app.session;

/** The services of one editor window, which every panel is given. None of them knows a control. */
public record Session(
        Threads threads,
        Log log,
        Jobs jobs,
        Preferences preferences,
        Prompts prompts,
        Editor editor,
        DocumentFiles files,
        Exports exports) {
    public static Session create(
            Threads threads, Log log, Preferences preferences, FileDialogs dialogs, Prompts prompts) {
        Jobs jobs = new Jobs(threads, log);
        Editor editor = new Editor(jobs, log);
        DocumentFiles files = new DocumentFiles(editor, jobs, log, preferences, dialogs, prompts);
        return new Session(
                threads, log, jobs, preferences, prompts, editor, files, new Exports(editor, jobs, files, prompts));
    }
}
