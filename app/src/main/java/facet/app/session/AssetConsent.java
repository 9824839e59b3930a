package facet.app.session;

import facet.model.base.AssetFolders;
import facet.model.base.Labels;
import facet.model.document.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Asks the user about the files that models name outside the folders which they reach. For one reading. */
public final class AssetConsent {
    private static final int LISTED = 6;

    private final Set<Path> refused = new ConcurrentSkipListSet<>();

    /** Does the reading, on a worker. */
    public Document noting(Supplier<Document> reading) {
        return AssetFolders.notingRefusals(refused::add, reading);
    }

    /**
     * Consent is for these files alone, and lasts until Facet ends.
     *
     * @param again runs after consent
     * @param without runs if the user declines, or at once if nothing was refused
     */
    public void ask(Prompts prompts, Runnable again, Runnable without) {
        if (refused.isEmpty()) {
            without.run();
            return;
        }
        List<String> places = refused.stream()
                .map(file -> refused.size() > LISTED ? "In " + file.getParent() : file.toString())
                .distinct()
                .toList();
        prompts.ask(
                "Read from another folder?",
                "The model names " + Labels.count(refused.size(), "file")
                        + " outside its folder and its project. What it reads goes into the files that you save or export.\n\n"
                        + places.stream().limit(LISTED).collect(Collectors.joining("\n"))
                        + (places.size() > LISTED
                                ? "\nAnd in " + Labels.count(places.size() - LISTED, "more folder")
                                : ""),
                new Prompts.Answer("Leave out", without),
                new Prompts.Answer("Allow", () -> {
                    AssetFolders.allow(refused);
                    again.run();
                }));
    }
}
