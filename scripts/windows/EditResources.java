import com.kichik.pecoff4j.PE;
import com.kichik.pecoff4j.ResourceDirectory;
import com.kichik.pecoff4j.ResourceDirectoryTable;
import com.kichik.pecoff4j.ResourceEntry;
import com.kichik.pecoff4j.WritableStructure;
import com.kichik.pecoff4j.constant.ResourceType;
import com.kichik.pecoff4j.io.DataReader;
import com.kichik.pecoff4j.io.DataWriter;
import com.kichik.pecoff4j.resources.VersionInfo;
import com.kichik.pecoff4j.util.PaddingType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Gives Windows programs Facet's icon and name, and UTF-8 as their code page. Arguments: ICON VERSION EXE... */
final class EditResources {
    private static final int ENGLISH = 0x409;
    private static final String END_OF_SETTINGS = "</asmv3:windowsSettings>";

    /** Java takes its arguments and its own folder in the code page, where any other letter would become "?". */
    private static final String UTF_8 =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    public static void main(String[] args) throws IOException {
        ByteBuffer icon = ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0]))).order(ByteOrder.LITTLE_ENDIAN);
        for (String name : Arrays.copyOfRange(args, 2, args.length)) {
            PE program = PE.read(new DataReader(Files.readAllBytes(Path.of(name))));
            List<ResourceEntry> types = program.getImageData().getResourceTable().getEntries();
            // Windows searches the types by bisection, so they go in ascending order.
            List<ResourceEntry> edited = new ArrayList<>(iconResources(icon));
            byte[] version = renamed(first(types, ResourceType.VERSION_INFO), args[1]);
            edited.add(type(ResourceType.VERSION_INFO, List.of(version)));
            edited.add(type(ResourceType.MANIFEST, List.of(inUtf8(first(types, ResourceType.MANIFEST)))));
            types.clear();
            types.addAll(edited);
            program.rebuild(PaddingType.ZEROS);
            Files.write(Path.of(name), bytesOf(program));
        }
    }

    /** A group is the directory of the .ico file, with each picture's 4-byte offset changed for a 2-byte id. */
    private static List<ResourceEntry> iconResources(ByteBuffer ico) {
        int count = ico.getShort(4);
        ByteBuffer group = ByteBuffer.allocate(6 + 14 * count).order(ico.order()).put(ico.array(), 0, 6);
        List<byte[]> pictures = new ArrayList<>();
        for (int at = 6; pictures.size() < count; at += 16) {
            int start = ico.getInt(at + 12);
            pictures.add(Arrays.copyOfRange(ico.array(), start, start + ico.getInt(at + 8)));
            group.put(ico.array(), at, 12).putShort((short) pictures.size());
        }
        return List.of(type(ResourceType.ICON, pictures), type(ResourceType.GROUP_ICON, List.of(group.array())));
    }

    /** Task Manager and "Open with" show the description. */
    private static byte[] renamed(byte[] resource, String version) throws IOException {
        Map<String, String> names = Map.of(
                "FileDescription", "Facet",
                "ProductName", "Facet",
                "ProductVersion", version,
                "CompanyName", "The Facet contributors");
        VersionInfo info = VersionInfo.read(new DataReader(resource));
        info.getStringFileInfo().getTable(0).getStrings()
                .forEach(pair -> pair.setValue(names.getOrDefault(pair.getKey(), pair.getValue())));
        info.rebuild();
        return bytesOf(info);
    }

    private static byte[] bytesOf(WritableStructure structure) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataWriter out = new DataWriter(bytes);
        structure.write(out);
        out.flush();
        return bytes.toByteArray();
    }

    private static byte[] inUtf8(byte[] resource) throws IOException {
        String manifest = new String(resource, StandardCharsets.UTF_8);
        if (!manifest.contains(END_OF_SETTINGS) || manifest.contains("activeCodePage")) {
            throw new IOException("this JDK's manifest is of an unknown kind: " + manifest);
        }
        return manifest.replace(END_OF_SETTINGS, UTF_8 + END_OF_SETTINGS).getBytes(StandardCharsets.UTF_8);
    }

    /** Resources form a tree of three levels: the type, the id and the language. */
    private static byte[] first(List<ResourceEntry> types, int type) {
        ResourceEntry entry = types.stream().filter(each -> each.getId() == type).findFirst().orElseThrow();
        while (entry.getDirectory() != null) {
            entry = entry.getDirectory().getEntries().get(0);
        }
        return entry.getData();
    }

    /** The ids count from 1. */
    private static ResourceEntry type(int type, List<byte[]> resources) {
        List<ResourceEntry> ids = new ArrayList<>();
        for (byte[] data : resources) {
            ResourceEntry language = new ResourceEntry();
            language.setId(ENGLISH);
            language.setData(data);
            ids.add(directory(ids.size() + 1, List.of(language)));
        }
        return directory(type, ids);
    }

    private static ResourceEntry directory(int id, List<ResourceEntry> entries) {
        ResourceEntry entry = new ResourceEntry();
        entry.setId(id);
        entry.setDirectory(new ResourceDirectory());
        entry.getDirectory().setTable(new ResourceDirectoryTable());
        entry.getDirectory().getEntries().addAll(entries);
        return entry;
    }
}
