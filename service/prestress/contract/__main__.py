import sys

from prestress.contract import contract_yaml

sys.stdout.buffer.write(contract_yaml())
