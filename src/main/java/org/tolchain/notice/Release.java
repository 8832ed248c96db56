package org.tolchain.notice;

import java.util.Objects;

/** The product's name and version, for {@code --version}, reports and logs. */
public final class Release {
    private Release() {}

    public static String name() {
        return "Tolchain "
                + Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
