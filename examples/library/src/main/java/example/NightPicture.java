package example;

import facet.model.base.Monitor;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import java.nio.file.Path;

/** Renders any file that Facet opens by night. Takes the file, and the name of a PNG to write. */
public final class NightPicture {
    private NightPicture() {}

    public static void main(String[] args) {
        Monitor warnings = System.err::println;
        Document read = Formats.read(Path.of(args[0]), warnings);
        Document night = Script.run(History.startingAt(read), "look.use name=night", "script", Path.of(""), warnings)
                .document();
        ParamValues options = PictureExport.SCHEMA
                .defaults()
                .with(PictureExport.WIDTH, 320)
                .with(PictureExport.HEIGHT, 180)
                .with(PictureExport.SAMPLES, 4);
        PictureExport.write(night, options, Path.of(args[1]), warnings);
    }
}
