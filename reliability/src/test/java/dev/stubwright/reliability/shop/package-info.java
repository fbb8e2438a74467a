@OpenApiClient("shop.yaml")
package dev.stubwright.reliability.shop;

import dev.stubwright.OpenApiClient;
