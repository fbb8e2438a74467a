package com.example.shop

import com.sun.net.httpserver.HttpServer
import java.net.InetSocketAddress

/** Stands in for the real service, on loopback. Its third order is paid in a way that the description does not know. */
class ShopServer : AutoCloseable {
    private val server = HttpServer.create(InetSocketAddress("127.0.0.1", 0), 0)
    val url = "http://127.0.0.1:${server.address.port}"

    init {
        order(1, """{"item":"Tea","note":"loose leaf","payment":{"kind":"Card","lastDigits":"4242"}}""")
        order(2, """{"item":"Cups","payment":{"kind":"Transfer","bank":"North"}}""")
        order(3, """{"item":"Pot","payment":{"kind":"Voucher"}}""")
        server.start()
    }

    private fun order(id: Int, json: String) {
        server.createContext("/orders/$id") { exchange ->
            exchange.responseHeaders.add("Content-Type", "application/json")
            exchange.sendResponseHeaders(200, 0)
            exchange.responseBody.use { it.write(json.toByteArray()) }
        }
    }

    override fun close() = server.stop(0)
}
