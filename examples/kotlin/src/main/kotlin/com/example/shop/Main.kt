package com.example.shop

import com.example.shop.model.Card
import com.example.shop.model.Order
import com.example.shop.model.Payment
import com.example.shop.model.Transfer
import kotlin.jvm.optionals.getOrNull
import kotlinx.coroutines.future.await

suspend fun main() {
    ShopServer().use { server ->
        ShopClient.builder().baseUrl(server.url).build().use { client ->
            for (id in 1L..3L) {
                println(describe(client.getOrder(id).sendAsync().await()))
            }
        }
    }
}

fun describe(order: Order): String {
    val item: String = order.item()
    val note: String? = order.note().getOrNull()
    val paid = when (val payment = order.payment()) {
        is Card -> "card ${payment.lastDigits()}"
        is Transfer -> "transfer from ${payment.bank()}"
        is Payment.Unknown -> "something new: ${payment.toJson()}"
    }
    return "$item (${note ?: "no note"}), paid by $paid"
}
