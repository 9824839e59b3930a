package facet.app.session;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.TemporaryFile;
import facet.model.base.UserFiles;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Deals with what other editors keep in their {@link RecoveryFolder}s: those that ended badly, and those that still run. */
public final class Recovery {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH);

    private final Session session;
    private final Autosave own;

    private record Copy(RecoveryFolder folder, DocumentOrigin source, Instant time, boolean fileChanged) {}

    public Recovery(Session session, Autosave own) {
        this.session = session;
        this.own = own;
        session.editor().onOpen(() -> session.files().file().ifPresent(this::warnOfOtherEditors));
    }

    /** Offers the newest work that an editor left unsaved, if there is any. */
    public void offer() {
        offerOr(() -> {});
    }

    /** The same for a user who asks, and so is told if there is none. */
    public void offerOrSay() {
        offerOr(() -> session.log().warn("There is no unsaved work to recover"));
    }

    private void offerOr(Runnable none) {
        session.jobs()
                .start(
                        "Looking for unsaved work",
                        monitor -> leftCopies(),
                        found -> found.ifPresent(copies -> {
                            if (copies.isEmpty()) {
                                none.run();
                            } else {
                                ask(copies);
                            }
                        }));
    }

    /** Newest first. It clears away what has no work in it. */
    private List<Copy> leftCopies() {
        List<Copy> copies = new ArrayList<>();
        for (RecoveryFolder folder : RecoveryFolder.allIn(Autosave.parentIn(session))) {
            if (folder.isInUse()) {
                continue;
            }
            DocumentOrigin source = folder.source();
            source.file().ifPresent(file -> TemporaryFile.removeLeftovers(UserFiles.folderOf(file)));
            boolean changed = source.file()
                    .map(FileStamp::of)
                    .filter(source.stamp()::isOutdatedBy)
                    .isPresent();
            folder.workTime()
                    .ifPresentOrElse(time -> copies.add(new Copy(folder, source, time, changed)), folder::delete);
        }
        copies.sort(Comparator.comparing(Copy::time).reversed());
        return copies;
    }

    private void ask(List<Copy> copies) {
        Copy copy = copies.get(0);
        List<Copy> others = copies.subList(1, copies.size());
        List<Prompts.Answer> answers = new ArrayList<>(List.of(
                new Prompts.Answer(
                        "Recover",
                        () -> session.files()
                                .recover(copy.folder().newestWork(), copy.source(), () -> own.takeOver(copy.folder()))),
                new Prompts.Answer("Discard", () -> discard(copy))));
        if (!others.isEmpty()) {
            answers.add(new Prompts.Answer(
                    "Next (" + others.size() + " more)", () -> ask(Lists.concat(others, List.of(copy)))));
        }
        session.prompts()
                .ask(
                        "Recover your work?",
                        "Facet ended while " + copy.source().name() + " had unsaved changes. They were kept on "
                                + WHEN.format(copy.time().atZone(ZoneId.systemDefault())) + "."
                                + (copy.fileChanged() ? " The file itself has changed since." : "")
                                + " If you cancel, they stay under File › Recover unsaved work.",
                        answers.toArray(Prompts.Answer[]::new));
    }

    private void discard(Copy copy) {
        session.jobs()
                .start(
                        "Discarding the copy",
                        monitor -> {
                            copy.folder().delete();
                            return copy;
                        },
                        done -> offer());
    }

    private void warnOfOtherEditors(Path file) {
        session.threads().workers().execute(() -> {
            try {
                if (RecoveryFolder.allIn(Autosave.parentIn(session)).stream()
                        .anyMatch(folder -> !folder.equals(own.folder())
                                && folder.isInUse()
                                && folder.source().isAt(file))) {
                    session.log()
                            .warn(file.getFileName()
                                    + " is open in another Facet window too. The one that saves second will ask first");
                }
            } catch (FacetException e) {
                session.log().warn(FacetException.describe(e));
            }
        });
    }
}
