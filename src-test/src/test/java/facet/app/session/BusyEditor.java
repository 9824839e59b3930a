package facet.app.session;

import facet.model.history.Invocation;
import facet.testing.EditorRig;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Button;

/**
 * The real editor, in a process that is there to be killed. It opens a file, takes any recovery that is offered, and then
 * adds one voxel after another, printing the count before each edit and after each save.
 */
final class BusyEditor {
    private BusyEditor() {}

    /** Takes the settings' folder, the file, and whether to save all the time. */
    public static void main(String[] args) throws Exception {
        Path file = Path.of(args[1]);
        boolean saving = Boolean.parseBoolean(args[2]);
        EditorRig rig = new EditorRig(Path.of(args[0]));
        Session session = rig.window.session();
        rig.run(() -> session.files().open(file));
        rig.document();
        rig.run(rig.window::offerRecovery);
        rig.document();
        rig.run(() -> Optional.ofNullable((Button) rig.stage.getScene().lookup("#confirm"))
                .ifPresent(Button::fire));
        long count = rig.document().activeModel().count();
        System.out.println("began " + count);
        rig.run(() -> session.files().onSave(path -> System.out.println("saved 0")));
        while (true) {
            System.out.println("edit " + ++count);
            Invocation line = Invocation.parse("voxel.brush at=" + count % 64 + ",0," + count / 64)
                    .orElseThrow();
            rig.run(() -> {
                session.editor().run(line);
                if (saving && session.jobs().running().isEmpty()) {
                    session.files().save();
                }
            });
            Thread.sleep(saving ? 5 : 100);
        }
    }
}
