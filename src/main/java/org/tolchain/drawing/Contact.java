package org.tolchain.drawing;

import org.tolchain.notice.BadInput;

/** The designer's word on whether two faces touch, over what the geometry shows. */
public record Contact(PartPoint first, PartPoint second, boolean touching) implements Item {
    public Contact {
        BadInput.unless(!first.part().equals(second.part()), "a contact is between two different parts");
    }

    @Override
    public String id() {
        return first + " " + second;
    }

    @Override
    public Contact remapped(Remap remap) {
        return new Contact(remap.point(first), remap.point(second), touching);
    }
}
