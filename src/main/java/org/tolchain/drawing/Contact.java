package org.tolchain.drawing;

import org.tolchain.notice.BadInput;

/**
 * The designer's word on whether two features touch, over what the geometry shows.
 *
 * @param pin true if it joins two centres with no play, about which the parts may turn
 */
public record Contact(PartPoint first, PartPoint second, boolean touching, boolean pin) implements Item {
    public Contact {
        BadInput.unless(!first.part().equals(second.part()), "a contact is between two different parts");
    }

    public Contact(PartPoint first, PartPoint second, boolean touching) {
        this(first, second, touching, false);
    }

    @Override
    public String id() {
        return first + " " + second;
    }

    @Override
    public Contact remapped(Remap remap) {
        return new Contact(remap.point(first), remap.point(second), touching, pin);
    }
}
