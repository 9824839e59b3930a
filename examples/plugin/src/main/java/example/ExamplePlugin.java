package example;

import facet.model.command.Command;
import facet.model.document.ComponentType;
import facet.model.format.spi.FileFormat;
import facet.model.look.Effect;
import facet.model.plugin.Plugin;
import facet.model.plugin.Registrar;

/** What works everywhere: in the editor, on the command line and in a program that uses the libraries. */
public final class ExamplePlugin implements Plugin {
    @Override
    public String name() {
        return "Example";
    }

    @Override
    public void register(Registrar facet) {
        facet.add(Command.class, Checkerboard.COMMAND);
        facet.add(FileFormat.class, new XyzFormat());
        facet.add(Effect.class, Scanlines.EFFECT);
        facet.add(ComponentType.class, SpawnPoint.TYPE);
    }
}
