@OpenApiClient("lobby.yaml")
package dev.stubwright.faults.lobby;

import dev.stubwright.OpenApiClient;
