package org.tolchain.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.process.Catalogue;
import org.tolchain.process.ProcessDatabase;
import org.tolchain.process.ShopProcess;

/** The process database as the window sees it. It is opened when first needed. */
public final class ProcessLibrary {
    private final ProcessDatabase database;
    private final EventBus bus;
    private @Nullable Catalogue catalogue;

    ProcessLibrary(ProcessDatabase database, EventBus bus) {
        this.database = database;
        this.bus = bus;
    }

    public Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = database.read();
        }
        return catalogue;
    }

    /** Takes up what another window may have changed. */
    public void refresh() {
        if (catalogue != null) {
            Catalogue fresh = database.read();
            if (!fresh.equals(catalogue)) {
                catalogue = fresh;
                bus.post(new Event.CatalogueChanged());
            }
        }
    }

    public void change(List<ShopProcess> removed, List<ShopProcess> stored) {
        database.change(removed, stored);
        refresh();
    }
}
