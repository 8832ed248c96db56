package org.tolchain.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import org.tolchain.drawing.Document;
import org.tolchain.io.dxf.DxfImport;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.io.text.Disk;
import org.tolchain.io.text.Encoding;
import org.tolchain.notice.BadInput;

/** Opens a file of any kind that holds an assembly, and saves documents. */
public final class DocumentFiles {
    public static final String EXTENSION = ".tol.json";

    private DocumentFiles() {}

    /** The content decides the kind, since names are often wrong. */
    public static Opened open(Path file) {
        try {
            byte[] bytes = Disk.read(file);
            String head = Encoding.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 256)))
                    .stripLeading();
            BadInput.unless(bytes.length > 0, "the file is empty");
            BadInput.unless(
                    !head.matches("(?s)AC(10\\d\\d|[12]\\.\\d).*"),
                    "this is a DWG file; save it as DXF in your CAD program, and open that");
            if (!head.startsWith("{")
                    && (Disk.extension(file).equals("dxf")
                            || head.matches("(?s)AutoCAD Binary DXF.*|0\\s+SECTION.*|999\\s*\\n.*"))) {
                DxfImport dxf = DxfImport.of(bytes);
                return new Opened(dxf.document(), "dxf", dxf.entities(), dxf.skipped(), dxf.warnings());
            }
            BadInput.unless(
                    head.startsWith("{") || Disk.extension(file).equals("json"),
                    "this is neither a Tolchain document (.tol.json) nor a DXF");
            return Opened.of(DocumentJson.read(Encoding.decode(bytes)));
        } catch (BadInput e) {
            throw e.in(file.toString());
        }
    }

    public static void save(Document document, Path file) {
        Disk.write(file, DocumentJson.write(document).getBytes(UTF_8));
    }
}
