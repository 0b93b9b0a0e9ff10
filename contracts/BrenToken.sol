// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Capped} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Capped.sol";

/// A community's token, with 18 decimals. The admin decides who may mint.
contract BrenToken is ERC20Capped, AccessControl {
    bytes32 public constant MINTER_ROLE = keccak256("MINTER_ROLE");

    error AdminRequired();

    /// @param maxSupply The most that can ever exist, in the smallest unit, or 0 for no limit.
    constructor(
        string memory tokenName,
        string memory tokenSymbol,
        uint256 maxSupply,
        address admin
    ) ERC20(tokenName, tokenSymbol) ERC20Capped(maxSupply == 0 ? type(uint256).max : maxSupply) {
        if (admin == address(0)) revert AdminRequired();
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
        _grantRole(MINTER_ROLE, admin);
    }

    function mint(address to, uint256 amount) external onlyRole(MINTER_ROLE) {
        _mint(to, amount);
    }
}
