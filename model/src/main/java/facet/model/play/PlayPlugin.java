package facet.model.play;

import facet.model.command.Command;
import facet.model.document.ComponentType;
import facet.model.document.DocumentSection;
import facet.model.format.archive.Migration;
import facet.model.format.spi.FileFormat;
import facet.model.play.camera.CameraRig;
import facet.model.play.command.BodyCommands;
import facet.model.play.command.CameraRigCommands;
import facet.model.play.command.ItemCommands;
import facet.model.play.command.OverlayCommands;
import facet.model.play.command.SoundCommands;
import facet.model.play.hud.HudBlock;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.physics.Body;
import facet.model.play.webg.PhysicsJson;
import facet.model.play.webg.WebgFormats;
import facet.model.plugin.Plugin;
import facet.model.plugin.Registrar;
import java.util.List;

/** Registers all that is for playing a scene. Facet without it still models, animates, renders and exports. */
public final class PlayPlugin implements Plugin {
    @Override
    public void register(Registrar facet) {
        facet.addAll(DocumentSection.class, () -> List.of(new GameSection()));
        facet.addAll(ComponentType.class, () -> List.of(Body.TYPE, CameraRig.TYPE, HudBlock.TYPE, OverlayPanel.TYPE));
        facet.addAll(FileFormat.class, () -> List.of(WebgFormats.format()));
        // Until version 4, the physics of a Scene JSON file was only kept as text.
        facet.addAll(Migration.class, () -> List.of(new Migration("physics", 4, PhysicsJson::readPreserved)));
        facet.addAll(Command.class, () -> CameraRigCommands.ALL);
        facet.addAll(Command.class, () -> BodyCommands.ALL);
        facet.addAll(Command.class, () -> OverlayCommands.ALL);
        facet.addAll(Command.class, () -> ItemCommands.ALL);
        facet.addAll(Command.class, () -> SoundCommands.ALL);
    }
}
