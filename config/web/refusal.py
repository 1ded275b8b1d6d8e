from django.http import JsonResponse

from projects.api import errors


class Refusal(Exception):
    """Of a request that has not reached Django."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status

    def response(self) -> JsonResponse:
        response = JsonResponse(errors.of_status(self.status, str(self)), status=self.status)
        response["Content-Length"] = len(response.content)
        if self.status in (429, 503):
            response["Retry-After"] = "30"
        return response
