package dev.stubwright.endurance;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.endurance.depot.model.Parcel;
import dev.stubwright.loopback.Fault;

/** What the call of a given number is. Caller and server both work it out, so each can check the other. */
record Errand(int id) {
    private static final Fault[] FAULTS = Fault.values();

    static Errand at(String path) {
        return new Errand(Integer.parseInt(path.substring(path.lastIndexOf('/') + 1)));
    }

    /** Every tenth call has a fault, and meets it with every method and way of sending in turn. */
    boolean isFaulted() {
        return id % 10 == 0;
    }

    Fault fault() {
        return FAULTS[id / 10 % FAULTS.length];
    }

    boolean isPost() {
        return round() % 2 == 1;
    }

    /** The JDK keeps the socket of the first blocking call that gets a malformed head; see docs/connections.md. */
    boolean isAsync() {
        return round() / 2 % 2 == 1 || (isFaulted() && fault() == Fault.NOT_HTTP);
    }

    /** Whether only the first attempt is faulted, so that a retry gets the answer. */
    boolean recovers() {
        return round() / 4 % 2 == 1 && !isPost() && fault().reason == Reason.IO;
    }

    boolean isDownload() {
        return id % 10 == 5;
    }

    /** A stream that the caller closes after its first item. */
    boolean isAbandonedStream() {
        return id % 100 == 7;
    }

    /** How often the rules let the server see this call. The JDK itself repeats a GET that gets no byte of an answer. */
    int requests(Route route) {
        if (!isFaulted()) {
            return 1;
        }
        if (fault() == Fault.REDIRECT_LOOP) {
            return 11;
        }
        return isPost() || fault().reason != Reason.IO
                ? 1
                : recovers() ? 2 : fault().isUnanswered() && route != Route.OKHTTP_TLS ? 6 : 3;
    }

    Parcel parcel() {
        return Parcel.builder().id(id).label(("#" + id).repeat(1 + id % 97)).build();
    }

    private int round() {
        return id / 10 / FAULTS.length;
    }
}
