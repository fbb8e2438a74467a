package dev.stubwright.faults;

import dev.stubwright.ItemStream;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;

/** The formats of a stream, each with the operation that answers in it. */
enum StreamFormat {
    EVENTS("watchOrders", "text/event-stream", "data: "),
    LINES("exportOrders", "application/jsonl", ""),
    SEQUENCE("replayOrders", "application/json-seq", "\u001E");

    final String operation;
    final String type;
    final String prefix;

    StreamFormat(String operation, String type, String prefix) {
        this.operation = operation;
        this.type = type;
        this.prefix = prefix;
    }

    String frame(String json) {
        return prefix + (this == EVENTS ? json.replace("\n", "\n" + prefix) + "\n\n" : json + "\n");
    }

    ItemStream<Order> open(ShopClient client) {
        return switch (this) {
            case EVENTS -> client.watchOrders().send();
            case LINES -> client.exportOrders().send();
            case SEQUENCE -> client.replayOrders().send();
        };
    }
}
