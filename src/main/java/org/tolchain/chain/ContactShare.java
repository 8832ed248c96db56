package org.tolchain.chain;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.PlanarResponse;
import org.tolchain.planar.outline.Joint;
import org.tolchain.size.Decimals;

/**
 * How a contact fares over many builds.
 *
 * @param competes true if other contacts can take its place; false for a fit, which can only be loose or pressed
 * @param closes the share of builds in which it bears
 * @param pressed the share in which its parts have to be forced together
 */
public record ContactShare(
        String first, String second, Point at, String place, boolean competes, double closes, double pressed) {
    static ContactShare of(PlanarResponse.Share share) {
        Joint joint = share.joint();
        return new ContactShare(
                joint.first().part(),
                joint.second().part(),
                joint.at(),
                "(" + joint.at() + ")",
                (joint instanceof Joint.Bearing bearing && bearing.closed())
                        || (joint instanceof Joint.Faces faces && faces.fit() == null),
                share.closes(),
                share.pressed());
    }

    /** What a designer should know of a stack's contacts, a sentence to each matter. */
    public static List<String> sentences(List<ContactShare> contacts, Document document) {
        List<String> sentences = new ArrayList<>();
        String competing = contacts.stream()
                .filter(contact -> contact.competes
                        && contact.closes > 0
                        && contact.closes < 1
                        && contact.closes > contact.pressed)
                .collect(groupingBy(ContactShare::closes, LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(row -> row.get(0).name(document)
                        + (row.size() == 1
                                ? " closes"
                                : " and " + (row.size() == 2 ? row.get(1).name(document) : (row.size() - 1) + " more")
                                        + " close")
                        + " in " + percent(row.get(0).closes))
                .collect(joining("; "));
        if (!competing.isEmpty()) {
            sentences.add("Contacts compete: " + competing + " of builds.");
        }
        contacts.stream()
                .filter(contact -> contact.pressed > 0)
                .map(contact -> contact.name(document) + " is pressed in "
                        + (contact.pressed == 1 ? "every build." : percent(contact.pressed) + " of builds."))
                .limit(6)
                .forEach(sentences::add);
        return sentences;
    }

    private String name(Document document) {
        return document.partName(first) + " on " + document.partName(second) + " at " + place;
    }

    private static String percent(double share) {
        return (share < 0.005 ? "under 1" : share > 0.995 ? "over 99" : Decimals.fixed(100 * share, 0)) + " %";
    }
}
