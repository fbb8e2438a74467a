package dev.stubwright.processor.java;

import java.util.HashMap;
import java.util.Map;

/** The accessor for each status. These are the registered reason phrases; one registered later keeps its number. */
final class StatusNames {
    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        String list = "100 continue_ 101 switchingProtocols 102 processing 103 earlyHints 200 ok 201 created"
                + " 202 accepted 203 nonAuthoritativeInformation 204 noContent 205 resetContent 206 partialContent"
                + " 207 multiStatus 208 alreadyReported 226 imUsed 300 multipleChoices 301 movedPermanently 302 found"
                + " 303 seeOther 304 notModified 305 useProxy 307 temporaryRedirect 308 permanentRedirect"
                + " 400 badRequest 401 unauthorized 402 paymentRequired 403 forbidden 404 notFound"
                + " 405 methodNotAllowed 406 notAcceptable 407 proxyAuthenticationRequired 408 requestTimeout"
                + " 409 conflict 410 gone 411 lengthRequired 412 preconditionFailed 413 contentTooLarge 414 uriTooLong"
                + " 415 unsupportedMediaType 416 rangeNotSatisfiable 417 expectationFailed 421 misdirectedRequest"
                + " 422 unprocessableContent 423 locked 424 failedDependency 425 tooEarly 426 upgradeRequired"
                + " 428 preconditionRequired 429 tooManyRequests 431 requestHeaderFieldsTooLarge"
                + " 451 unavailableForLegalReasons 500 internalServerError 501 notImplemented 502 badGateway"
                + " 503 serviceUnavailable 504 gatewayTimeout 505 httpVersionNotSupported 506 variantAlsoNegotiates"
                + " 507 insufficientStorage 508 loopDetected 510 notExtended 511 networkAuthenticationRequired"
                + " 1XX informational 2XX success 3XX redirection 4XX clientError 5XX serverError default otherwise";
        String[] words = list.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            NAMES.put(words[i], words[i + 1]);
        }
    }

    private StatusNames() {}

    static String of(String status) {
        return NAMES.getOrDefault(status, "status" + status);
    }
}
