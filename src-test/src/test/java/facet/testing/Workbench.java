package facet.testing;

import facet.app.session.Editor;
import facet.app.session.FileDialogs;
import facet.app.session.FileKind;
import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.session.Prompts;
import facet.app.session.Session;
import facet.app.session.Threads;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The editor's view-models with no window. The test's own thread is the UI thread, and runs the workers' jobs when it chooses. */
public final class Workbench {
    public final Deque<Runnable> jobs = new ArrayDeque<>();
    public final Deque<Path> fileAnswers = new ArrayDeque<>();
    public final List<Prompts.Answer> offered = new ArrayList<>();
    public final Session session;
    public final Editor editor;

    public Workbench(Path settings) {
        Threads threads = new Threads(Runnable::run, jobs::add);
        Log log = new Log(threads.ui());
        session = Session.create(
                threads,
                log,
                new Preferences(settings, threads.workers(), log),
                new FileDialogs() {
                    @Override
                    public Optional<Path> chooseToOpen(String title, List<FileKind> kinds, Optional<Path> folder) {
                        return Optional.ofNullable(fileAnswers.poll());
                    }

                    @Override
                    public Optional<Path> chooseToSave(
                            String title, List<FileKind> kinds, Optional<Path> folder, String name) {
                        return Optional.ofNullable(fileAnswers.poll());
                    }
                },
                new Prompts() {
                    @Override
                    public void ask(String title, String question, Answer... answers) {
                        offered.addAll(List.of(answers));
                    }

                    @Override
                    public void askValues(
                            String title,
                            String help,
                            ParamValues start,
                            List<Param<?>> shown,
                            Consumer<ParamValues> accepted) {
                        accepted.accept(start);
                    }
                });
        editor = session.editor();
    }

    public void finishJobs() {
        while (!jobs.isEmpty()) {
            jobs.remove().run();
        }
    }

    public void run(String... lines) {
        Arrays.stream(lines).forEach(line -> editor.run(Invocation.parse(line).orElseThrow()));
        finishJobs();
    }

    public void answer(String label) {
        Prompts.Answer chosen = offered.stream()
                .filter(answer -> answer.label().equals(label))
                .findFirst()
                .orElseThrow();
        offered.clear();
        chosen.action().run();
        finishJobs();
    }

    public List<String> log() {
        return session.log().entries().stream()
                .map(entry -> entry.level() + " " + entry.text())
                .toList();
    }
}
